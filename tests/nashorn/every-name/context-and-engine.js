print(context instanceof javax.script.ScriptContext, engine instanceof javax.script.ScriptEngine);
context.setAttribute('viaContext', 5, javax.script.ScriptContext.ENGINE_SCOPE);
context.setAttribute('shared', 6, javax.script.ScriptContext.GLOBAL_SCOPE);
var declared = 'seen';
print(viaContext, shared, context.getAttribute('declared'), engine.get('declared'), engine.eval('declared + 1'));
context.writer.write('direct\n');
