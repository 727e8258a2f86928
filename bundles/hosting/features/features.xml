<?xml version="1.0" encoding="UTF-8"?>
<features name="circuitroots-1.0.0" xmlns="http://karaf.apache.org/xmlns/features/v1.4.0">
  <feature name="circuitroots" version="1.0.0" description="Proved real-root counts: the services, the readers, and the default and reference stages">
    <!-- These are installed only if the host has no Declarative Services of its own. -->
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-api/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-algebra/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-expressions/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-interval/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-spi/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-circuit/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-rewriting/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-stability/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-planner/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-parameters/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-pipeline/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-formats/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-exact/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-linear/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-roots/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-logs/1.0.0</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-signs/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-dense" version="1.0.0" description="Counting methods for systems that are not circuits">
    <feature>circuitroots</feature>
    <bundle>mvn:org.circuitroots/circuitroots-dense/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-lacunary" version="1.0.0" description="Counts in one variable, with any number of terms and any degree">
    <feature>circuitroots</feature>
    <bundle>mvn:org.circuitroots/circuitroots-lacunary/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-boxes" version="1.0.0" description="Counts of sparse systems of any degree, by a search of boxes">
    <feature>circuitroots-lacunary</feature>
    <bundle>mvn:org.circuitroots/circuitroots-boxes/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-ranges" version="1.0.0" description="Counts of equations with exp, log and sin, and of systems on ranges">
    <feature>circuitroots-boxes</feature>
    <feature>circuitroots-dense</feature>
    <bundle>mvn:org.circuitroots/circuitroots-ranges/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-sonc" version="1.0.0" description="Proofs of inequalities of any degree, by sums of nonnegative circuits">
    <feature>circuitroots</feature>
    <bundle>mvn:org.circuitroots/circuitroots-sonc/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-varieties" version="1.0.0" description="Exact algebra for any number of equations and conditions">
    <feature>circuitroots-dense</feature>
    <bundle>mvn:org.circuitroots/circuitroots-varieties/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-certificates" version="1.0.0" description="Certificates of counts">
    <feature>circuitroots</feature>
    <bundle>mvn:org.circuitroots/circuitroots-certificates/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-compare" version="1.0.0" description="Comparisons of the implementations of each stage, and of the methods">
    <feature>circuitroots</feature>
    <bundle>mvn:org.circuitroots/circuitroots-report/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-maps" version="1.0.0" description="Maps of the chambers of two parameters">
    <feature>circuitroots-ranges</feature>
    <bundle>mvn:org.circuitroots/circuitroots-maps/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-classification" version="1.0.0" description="The counts that occur as any number of parameters vary">
    <feature>circuitroots-ranges</feature>
    <feature>circuitroots-varieties</feature>
    <bundle>mvn:org.circuitroots/circuitroots-classification/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-networks" version="1.0.0" description="Steady states of reaction networks, from SBML and Antimony">
    <feature>circuitroots-ranges</feature>
    <feature>circuitroots-sonc</feature>
    <bundle>mvn:org.circuitroots/circuitroots-networks/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-scripts" version="1.0.0" description="Equations from pasted scripts and from LaTeX">
    <feature>circuitroots-ranges</feature>
    <feature>circuitroots-sonc</feature>
    <bundle>mvn:org.circuitroots/circuitroots-scripts/1.0.0</bundle>
  </feature>

  <feature name="circuitroots-flint" version="1.0.0" description="Native stages, which need FLINT 3, or FLINT 2.9 and Arb 2.23">
    <feature>circuitroots</feature>
    <bundle dependency="true">mvn:net.java.dev.jna/jna-jpms/5.19.1</bundle>
    <bundle>mvn:org.circuitroots/circuitroots-flint/1.0.0</bundle>
  </feature>
</features>
