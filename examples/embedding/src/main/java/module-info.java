module com.example.shop {
  requires java.scripting;
  requires org.ellipsisjs;
  requires org.graalvm.polyglot;

  // For the script, and for the records that go in and out of it.
  opens com.example.shop to
      org.ellipsisjs;
}
