% Cars wait in a line for one washing bay, and then pay at the till.
[top]
components : wash till@Till
in : car
out : clean takings
link : car car@wash
link : clean@wash clean
link : clean@wash car@till
link : total@till takings

[wash]
components : line@Line bay@Bay
in : car
out : clean
link : car in@line
link : out@line in@bay
link : out@bay free@line
link : out@bay clean

[bay]
duration : 00:04:00:000

[till]
price : 7.5
