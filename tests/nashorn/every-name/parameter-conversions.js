var sb = new java.lang.StringBuilder('abcdef');
sb.setLength('5'); print(sb, sb.charAt(1.9), sb.charAt(null), sb.charAt(true), sb.indexOf(5));
print(java.time.Duration.ofSeconds(90.9), java.time.Duration.ofDays('2'), java.lang.Math.sqrt('16'), java.lang.Math.floorMod('7', 4));
print(java.lang.Boolean.toString('text'), java.lang.Boolean.toString(0),  java.lang.Integer.parseInt(12));
print(new java.io.File('/').resolveSibling, java.util.Locale.forLanguageTag({ toString: function () { return 'de'; } }));
print(new java.util.Date(1500.7).getTime(), java.net.URLEncoder.encode(1.5, 'UTF-8'), java.lang.Integer.toHexString(4294967295));
var p = new java.util.Properties();
for (var i = 0; i < 4; i++) p.setProperty('k' + i, i % 2 ? i * 1.5 : i == 0);
print(new java.util.TreeMap(p));
