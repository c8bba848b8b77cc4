# The same machine in real time, with a person as its customer:
#   devsfed run kiosk.yaml --page page
name: vending
fom: [vending.xml, kiosk.xml]
realtime: { mode: paced }
stop: 01:00:00:000

federates:
  interface: { model: interface.ma, models: atomics.ts }
  controller: { model: controller.ma, models: atomics.ts }

links:
  - interface.coin -> controller.inc
  - interface.item -> controller.ini
  - interface.request -> controller.inm
  - controller.balance -> interface.balance
  - controller.change -> interface.change

  # The page joins from outside, so these name classes and no federate.
  - { from: { interaction: Insert_coin }, to: interface.coin_in }
  - { from: { interaction: Select_item }, to: interface.item_in }
  - { from: { interaction: Change_request }, to: interface.request_in, values: { 0: -1 } }
  - { from: interface.out, to: { interaction: display } }
  - { from: interface.out, to: { object: Machine, attribute: balance } }
  - { from: interface.change_out, to: { interaction: change_out } }
  - { from: controller.item_out, to: { interaction: item_out } }

  - interface.out -> out
  - interface.change_out -> change_out
  - controller.item_out -> item_out
