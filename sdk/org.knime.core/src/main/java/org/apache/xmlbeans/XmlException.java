package org.apache.xmlbeans;

/** Declares what the plugin needs of XmlException, for the compiler only. */
public class XmlException extends Exception {
    XmlException() {}
}
