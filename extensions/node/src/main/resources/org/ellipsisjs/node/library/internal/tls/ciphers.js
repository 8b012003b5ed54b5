'use strict';
// OpenSSL's lists of ciphers, as the JDK's suites: https://docs.openssl.org/3.0/man1/openssl-ciphers/

const { invalidArgValue } = require('../errors');

/** A suite that OpenSSL may know, although the JDK does not allow it. */
const PLAUSIBLE = /^(TLS_[A-Z\d_]+_SHA\d+|[A-Z][A-Z\d-]+-(SHA\d*|MD5|POLY1305|CCM8?))$/;

/** What each word selects among the standard names. @type {Record<string, RegExp>} */
const ALIASES = Object.setPrototypeOf(
  {
    ALL: /./,
    DEFAULT: /./,
    HIGH: /./,
    RSA: /^TLS_RSA/,
    kRSA: /^TLS_RSA/,
    aRSA: /RSA_WITH/,
    ECDSA: /ECDSA/,
    aECDSA: /ECDSA/,
    DSS: /DSS/,
    aDSS: /DSS/,
    ECDH: /ECDH/,
    ECDHE: /ECDHE/,
    EECDH: /ECDHE/,
    kECDHE: /ECDHE/,
    kEECDH: /ECDHE/,
    DH: /_DH/,
    DHE: /_DHE/,
    EDH: /_DHE/,
    kDHE: /_DHE/,
    kEDH: /_DHE/,
    AES: /AES/,
    AES128: /AES_128/,
    AES256: /AES_256/,
    AESGCM: /GCM/,
    CBC: /CBC/,
    CHACHA20: /CHACHA20/,
    SHA: /SHA$/,
    SHA1: /SHA$/,
    SHA256: /CBC_SHA256/,
    SHA384: /CBC_SHA384/,
    SSLv3: /^TLS_(RSA|DH).*SHA$/,
    TLSv1: /ECDH.*SHA$/,
    'TLSv1.2': /SHA\d+$/,
  },
  null,
);

/** OpenSSL has names of its own for the suites before TLS 1.3. @param {string} suite */
const openSslName = (suite) =>
  suite.includes('_WITH_')
    ? suite
        .replace(/^TLS_(RSA_)?|WITH_|_CBC|(?<=POLY1305)_SHA256/g, '')
        .replace('AES_', 'AES')
        .replaceAll('_', '-')
    : suite;

/** @param {string[]} rules @param {string[]} known */
function applyRules(rules, known) {
  /** @type {string[]} */
  let chosen = [];
  let open = known;
  for (const rule of rules) {
    const words = rule.replace(/^[!+-]/, '').split('+');
    const fits = (/** @type {string} */ suite) =>
      words.every((word) => ALIASES[word]?.test(suite) ?? word === openSslName(suite));
    const others = chosen.filter((suite) => !fits(suite));
    if (rule === '@STRENGTH')
      chosen.sort((a, b) => Number(a.includes('_128_')) - Number(b.includes('_128_')));
    else if (rule[0] === '+') chosen = [...others, ...chosen.filter(fits)];
    else if (rule[0] === '-' || rule[0] === '!') chosen = others;
    else chosen = [...new Set([...chosen, ...open.filter(fits)])];
    if (rule[0] === '!') open = open.filter((suite) => !fits(suite));
  }
  return chosen;
}

/** A list that names no suite of TLS 1.3 keeps them all. @param {string} list @param {string[]} known */
function chooseSuites(list, known) {
  const rules = list.split(/[:, ]|(?=@)/).filter(Boolean);
  if (rules.length === 0) throw invalidArgValue('options.ciphers', list);
  const newest = known.filter(
    (suite) => suite.startsWith('TLS_') && !suite.includes('WITH_') && !suite.endsWith('SCSV'),
  );
  const newRules = rules.filter((rule) => /^!?TLS_/.test(rule));
  const oldRules = rules.filter((rule) => !newRules.includes(rule));
  const older = applyRules(
    oldRules,
    known.filter((suite) => suite.includes('_WITH_')),
  );
  const named = applyRules(newRules, newest);
  if (
    older.length + named.length === 0 &&
    !rules.some((rule) => PLAUSIBLE.test(rule) || rule in ALIASES)
  ) {
    const error = require('../crypto/arguments').openSslError(
      '',
      '0A0000B9',
      'SSL',
      'no cipher match',
    );
    throw Object.assign(error, { code: 'ERR_SSL_NO_CIPHER_MATCH' });
  }
  const namesNewest = newRules.some((rule) => rule[0] !== '!');
  return [...(namesNewest ? named : applyRules(['ALL', ...newRules], newest)), ...older];
}

module.exports = { chooseSuites, openSslName };
