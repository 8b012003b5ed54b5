<project name="shop">
  <property name="version" value="1.2"/>

  <target name="properties">
    <script language="javascript"><![CDATA[
      var parts = project.getProperty("version").split(".");
      if (!version.equals("1.2")) throw "a property is a variable";
      project.setProperty("minor", java.lang.Integer.parseInt(parts[1]) + 1);
      project.setProperty("result", parts[0] + "." + project.getProperty("minor") + " of " + shop.name);
    ]]></script>
  </target>

  <target name="tasks">
    <script language="javascript"><![CDATA[
      load("nashorn:mozilla_compat.js");
      importPackage(java.io);
      importClass(java.util.Arrays);
      for each (var n in [1, 2]) {
        var echo = project.createTask("echo");
        echo.setMessage(n * n);
        echo.file = new File(folder, n + ".txt");
        echo.perform();
      }
      var names = new File(folder).list(new FilenameFilter() { accept: function (dir, name) name.match(/txt$/) });
      Arrays.sort(names);
      project.setProperty("result", Java.from(names).join(" "));
    ]]></script>
  </target>

  <scriptdef name="shout" language="javascript">
    <attribute name="text"/>
    <element name="fileset" type="fileset"/>
    <![CDATA[
      var text = attributes.get("text");
      if (text.isEmpty()) self.fail("too old");
      for each (var set in elements.get("fileset")) {
        for each (var file in set.getDirectoryScanner(project).includedFiles) {
          project.setNewProperty("result", text.toUpperCase() + ":" + file);
        }
      }
    ]]>
  </scriptdef>

  <target name="defined">
    <shout text="hello"><fileset file="${ant.file.shop}"/></shout>
  </target>

  <target name="failing">
    <shout text=""/>
  </target>

  <target name="filtered">
    <fail>
      <condition>
        <scriptcondition language="javascript" value="true">self.setValue(version.compareTo("1.2"))</scriptcondition>
      </condition>
    </fail>
    <loadresource property="result">
      <string value="a b"/>
      <filterchain>
        <scriptfilter language="javascript">self.token = self.token.replaceFirst("(.) (.)", "$2-$1")</scriptfilter>
      </filterchain>
    </loadresource>
  </target>
</project>
