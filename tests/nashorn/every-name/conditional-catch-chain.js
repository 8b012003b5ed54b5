function kind(f) {
  try { f(); return 'none'; }
  catch (e if e instanceof java.io.IOException) { return 'io'; }
  catch (e if e instanceof TypeError) { var e2 = e; return 'type ' + e2.name; }
  catch (e if e === 7) { return 'seven'; }
  finally { print('finally'); }
}
print(kind(function () { new java.io.FileReader('/no/such/file'); }));
print(kind(function () { null.x; }), kind(function () { throw 7; }), kind(function () {}));
try { kind(function () { throw 8; }); } catch (e if e == 1) { print('one'); } catch (e) { print('rest', e); }
for (var i = 0; i < 3; i++) { try { throw i; } catch (e if e == 1) { continue; } catch (e if e == 2) { break; } catch (e) { print('zero'); } print('after'); }
