<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:flowable="http://flowable.org/bpmn"
             targetNamespace="shop">
  <process id="order">
    <startEvent id="start"/>
    <sequenceFlow sourceRef="start" targetRef="sum"/>
    <!-- With this attribute, every key that the engine puts becomes a variable of the process. -->
    <scriptTask id="sum" scriptFormat="javascript" flowable:autoStoreVariables="true">
      <script><![CDATA[
        function add(a, b) a + b
        var total = 0;
        for each (var price in prices) total = add(total, price);
        execution.setVariable("total", total);
        execution.setVariable("due", java.time.LocalDate.of(2020, 1, 1).plusDays("" + total).toString());
      ]]></script>
    </scriptTask>
    <sequenceFlow sourceRef="sum" targetRef="label"/>
    <scriptTask id="label" scriptFormat="JavaScript" flowable:resultVariable="label">
      <script><![CDATA[
        if (!process.equals("express")) throw new java.lang.IllegalStateException(process);
        process + " at " + execution.currentActivityId + " for " + total.intValue();
      ]]></script>
    </scriptTask>
    <sequenceFlow sourceRef="label" targetRef="wait"/>
    <receiveTask id="wait"/>
  </process>
</definitions>
