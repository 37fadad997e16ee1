<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.bernoullibs.knime.feature" label="Bernoulli/BS Regression" version="1.0.0" provider-name="Bernoulli/BS project">
  <description>
    Nodes that fit, check and apply regression models for measurements with a detection limit and many non-detects.
  </description>
  <copyright>The Bernoulli/BS project</copyright>
  <license url="https://www.gnu.org/licenses/gpl-3.0.txt">
This program is free software: you can redistribute it and/or modify it under the terms of the GNU General Public License, version 3, as published by the Free Software Foundation.

This program is distributed in the hope that it will be useful, but WITHOUT ANY WARRANTY; without even the implied warranty of MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE. See the GNU General Public License for more details.

It embeds libraries under the Apache 2.0, MIT, LGPL 2.1 and GPL 3.0 licences. The folder META-INF/licenses of the bundle org.bernoullibs.knime lists them and holds the licence texts.
  </license>
  <plugin id="org.bernoullibs.knime" version="0.0.0"/>
</feature>
