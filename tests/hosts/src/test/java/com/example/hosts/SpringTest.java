package com.example.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.view.script.ScriptTemplateConfigurer;
import org.springframework.web.servlet.view.script.ScriptTemplateView;

class SpringTest {
  @Test
  void aScriptRendersAView() throws Exception {
    ScriptTemplateConfigurer configurer = new ScriptTemplateConfigurer("nashorn");
    configurer.setScripts("views/render.js");
    configurer.setRenderObject("views");
    configurer.setRenderFunction("render");
    try (GenericWebApplicationContext application = new GenericWebApplicationContext(new MockServletContext())) {
      application.registerBean(ScriptTemplateConfigurer.class, () -> configurer);
      application.refresh();
      ScriptTemplateView view = new ScriptTemplateView("views/order.html");
      view.setApplicationContext(application);
      MockHttpServletResponse response = new MockHttpServletResponse();
      view.render(Map.of("name", "Ada", "items", List.of("tea", "cup")), new MockHttpServletRequest(), response);
      assertEquals("<h1>Ada</h1><ul><li>tea</li><li>cup</li></ul>views/order.html\n", response.getContentAsString());
    }
  }
}
