package com.example.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.flowable.engine.ProcessEngine;
import org.flowable.engine.ProcessEngineConfiguration;
import org.junit.jupiter.api.Test;

class FlowableTest {
  @Test
  void scriptTasksReadAndSetVariables() {
    ProcessEngine engine = ProcessEngineConfiguration.createStandaloneInMemProcessEngineConfiguration().buildProcessEngine();
    try {
      engine.getRepositoryService().createDeployment().addClasspathResource("order.bpmn20.xml").deploy();
      Map<String, Object> given = Map.of("prices", List.of(4, 6), "process", "express");
      String id = engine.getRuntimeService().startProcessInstanceByKey("order", given).getId();
      Map<String, Object> variables = engine.getRuntimeService().getVariables(id);
      assertEquals(List.of("due", "label", "prices", "process", "total"), variables.keySet().stream().sorted().toList());
      assertEquals(10, ((Number) variables.get("total")).intValue());
      assertEquals("2020-01-11", variables.get("due"));
      assertEquals("express at label for 10", variables.get("label"));
    } finally {
      engine.close();
    }
  }
}
