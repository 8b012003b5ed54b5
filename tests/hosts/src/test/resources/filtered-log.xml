<Configuration status="error">
  <Appenders>
    <File name="file" fileName="${sys:log.file}">
      <PatternLayout pattern="%m%n"/>
      <ScriptFilter onMatch="DENY" onMismatch="ACCEPT">
        <Script name="secrets" language="nashorn"><![CDATA[
          var text = logEvent.message.formattedMessage;
          !text.replaceAll("\\d+", "").equals(text);
        ]]></Script>
      </ScriptFilter>
    </File>
  </Appenders>
  <Loggers>
    <Root level="info">
      <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
        <Script name="important" language="javascript"><![CDATA[
          var result = false;
          if (logEvent.getMarker() != null && logEvent.marker.name.equalsIgnoreCase("audit")) result = true;
          else result = logEvent.level.isMoreSpecificThan(org.apache.logging.log4j.Level.WARN);
          result;
        ]]></Script>
      </ScriptFilter>
      <AppenderRef ref="file"/>
    </Root>
  </Loggers>
</Configuration>
