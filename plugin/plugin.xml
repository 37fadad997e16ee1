<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="bernoulli-bs" name="Bernoulli/BS"
              description="Regression for measurements with a detection limit and many non-detects"
              icon="icons/category.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.summary.SummaryNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.learner.LearnerNodeFactory"
          after="org.bernoullibs.knime.summary.SummaryNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.predictor.PredictorNodeFactory"
          after="org.bernoullibs.knime.learner.LearnerNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.comparison.ComparisonNodeFactory"
          after="org.bernoullibs.knime.predictor.PredictorNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.residuals.ResidualsNodeFactory"
          after="org.bernoullibs.knime.comparison.ComparisonNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.simulator.SimulatorNodeFactory"
          after="org.bernoullibs.knime.residuals.ResidualsNodeFactory"/>
    <node category-path="/community/bernoulli-bs"
          factory-class="org.bernoullibs.knime.study.StudyNodeFactory"
          after="org.bernoullibs.knime.simulator.SimulatorNodeFactory"/>
  </extension>
  <extension point="org.knime.core.PortType">
    <portType name="Bernoulli/BS Model" color="#0072b2" hidden="false"
              objectClass="org.bernoullibs.knime.port.ModelPortObject"
              objectSerializer="org.bernoullibs.knime.port.ModelPortObject$Serializer"
              specClass="org.bernoullibs.knime.port.ModelPortObjectSpec"
              specSerializer="org.bernoullibs.knime.port.ModelPortObjectSpec$Serializer"/>
  </extension>
</plugin>
