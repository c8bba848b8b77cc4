# The same federation with its customer in C++, on the IEEE 1516-2010 API: devsfed run evolved.yaml
# It needs a C++ compiler. The first run compiles the library, which takes up to a minute.
name: vending
fom: vending.xml

federates:
  interface: { model: interface.ma, models: atomics.ts }
  controller: { model: controller.ma, models: atomics.ts }
  customer: { command: [cpp/evolved.cpp], api: rti1516e }

links:
  # The cut through the machine.
  - interface.coin -> controller.inc
  - interface.item -> controller.ini
  - interface.request -> controller.inm
  - controller.balance -> interface.balance
  - controller.change -> interface.change

  # The customer has interaction classes where the models have ports.
  - { from: customer.Insert_coin, to: interface.coin_in }
  - { from: customer.Select_item, to: interface.item_in }
  - { from: customer.Change_request, to: interface.request_in, values: { 0: -1 } }
  - { from: interface.out, to: customer.display }
  - { from: interface.change_out, to: customer.change_out }
  - { from: controller.item_out, to: customer.item_out }

  # What the run prints.
  - interface.out -> out
  - interface.change_out -> change_out
  - controller.item_out -> item_out
