import objectScan from 'object-scan';

const shop = { fruit: [{ name: 'apple', tags: ['red'] }, { name: 'pear' }], owner: { name: 'Co' } };
console.log(objectScan(['**.name', '!owner.name'], { joined: true })(shop));
console.log(objectScan(['fruit[*].{name,tags[0]}'], { rtn: 'entry', reverse: false })(shop));
console.log(objectScan(['**.(^na)'], { rtn: 'count', filterFn: ({ value }) => value > 'a' })(shop));
