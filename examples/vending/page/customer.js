// An HLA federate in a web page. The RTI serves the library, and the library finds the RTI by that.
import { join } from '/devsfed.js';

const DRINKS = ['water', 'lemonade'];
// Several people may stand at the machine.
const name = `customer-${Math.random().toString(36).slice(2, 6)}`;
const machine = document.querySelector('fieldset');
const dollars = (value) => `$${value.toFixed(2)}`;
const show = (id, text) => (document.getElementById(id).textContent = text);

function switchOff(reason) {
  machine.disabled = true;
  show('status', `The machine is off: ${reason}.`);
}

try {
  // It has no time management, so the RTI gives each of its messages the time at which it arrives.
  const customer = await join({ federation: 'vending', name, callbacks: { connectionLost: switchOff } });
  // The balance is an attribute, so a page that is opened or reloaded later gets its current value.
  await customer.watch('Machine', { reflect: (_, { balance }) => show('balance', dollars(balance)) });
  await customer.subscribe('item_out', ({ value }) => show('tray', `Here is your ${DRINKS[value - 1]}.`));
  await customer.subscribe('change_out', ({ value }) =>
    show('tray', `Here is your change: ${dollars(value)}.`),
  );

  for (const button of machine.querySelectorAll('button')) {
    button.addEventListener('click', () => {
      customer
        .send(button.dataset.send, { value: Number(button.value) })
        .catch(({ message }) => switchOff(message));
    });
  }
  machine.disabled = false;
  show('status', 'Two DEVS models run this machine.');
} catch ({ message }) {
  switchOff(message);
}
