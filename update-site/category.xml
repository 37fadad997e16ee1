<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.bernoullibs.knime.feature" version="0.0.0">
    <category name="org.bernoullibs"/>
  </feature>
  <category-def name="org.bernoullibs" label="Bernoulli/BS">
    <description>Regression for measurements with a detection limit and many non-detects</description>
  </category-def>
</site>
