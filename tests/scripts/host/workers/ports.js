const { receiveMessageOnPort } = require('node:worker_threads');

const { port1, port2 } = new MessageChannel();
port1.postMessage({ n: 1 });
console.log(receiveMessageOnPort(port2), receiveMessageOnPort(port2));

const inner = new MessageChannel();
inner.port1.postMessage('queued before the transfer');
for (const action of [() => port1.postMessage(inner.port2), () => port1.postMessage(0, [port1])]) {
  try {
    action();
  } catch (error) {
    console.log(error.name, error.message);
  }
}
port1.postMessage({ reply: inner.port2 }, [inner.port2]);
port2.onmessage = ({ data, ports }) => {
  console.log(data.reply === ports[0], data.reply instanceof MessagePort);
  data.reply.once('message', (text) => {
    console.log(text);
    port1.close();
  });
};
port2.on('close', () => {
  console.log('closed');
  const [sender, receiver] = [new BroadcastChannel('news'), new BroadcastChannel('news')];
  receiver.onmessage = (event) => {
    console.log(receiver.name, event.data);
    receiver.close();
  };
  sender.postMessage(['extra']);
  sender.close();
});
