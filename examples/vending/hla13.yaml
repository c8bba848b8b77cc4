# The same federation with its customer in C++, on the HLA 1.3 API: devsfed run hla13.yaml
# It needs a C++ compiler. The first run compiles the library, which takes up to a minute.
name: vending
fom: vending.fed

federates:
  interface: { model: interface.ma, models: atomics.ts }
  controller: { model: controller.ma, models: atomics.ts }
  customer: { command: [cpp/hla13.cpp], api: hla13 }

links:
  # The cut through the machine.
  - interface.coin -> controller.inc
  - interface.item -> controller.ini
  - interface.request -> controller.inm
  - controller.balance -> interface.balance
  - controller.change -> interface.change

  # The customer has interaction classes where the models have ports. A .fed file has no data types.
  - { from: customer.Insert_coin, to: interface.coin_in, type: HLAfloat64BE }
  - { from: customer.Select_item, to: interface.item_in, type: HLAfloat64BE }
  - { from: customer.Change_request, to: interface.request_in, type: HLAfloat64BE, values: { 0: -1 } }
  - { from: interface.out, to: customer.display, type: HLAfloat64BE }
  - { from: interface.change_out, to: customer.change_out, type: HLAfloat64BE }
  - { from: controller.item_out, to: customer.item_out, type: HLAfloat64BE }

  # What the run prints.
  - interface.out -> out
  - interface.change_out -> change_out
  - controller.item_out -> item_out
