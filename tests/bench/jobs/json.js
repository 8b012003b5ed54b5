// Parses a response, changes it, and writes it out again.
const users = [];
for (let i = 0; i < 500; i++) {
  users.push({
    id: i,
    name: `User "${i}"`,
    email: `user${i}@example.org`,
    active: i % 3 === 0,
    balance: i * 17.31,
    address: { street: `${i} Main Street`, city: 'Zürich', location: [i / 8, -i / 4] },
    roles: ['reader', 'writer', 'owner'].slice(i % 3),
    manager: null,
  });
}
const text = JSON.stringify({ page: 1, users: users });

module.exports = function () {
  const response = JSON.parse(text);
  response.users.forEach(function (user) {
    user.balance += 1;
  });
  return JSON.stringify(response).length;
};
