package org.bernoullibs.knime.webui;

/** What a node's view shows. */
public interface PageSource {

    /** One self-contained HTML page. */
    String page();
}
