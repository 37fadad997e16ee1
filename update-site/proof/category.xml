<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands where KNIME's update site would, so that the director can resolve the feature. It is never published. -->
<site>
  <bundle id="org.knime.core"/>
  <bundle id="org.knime.core.ui"/>
</site>
