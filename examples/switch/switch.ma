[top]
components : switch@Switch
in : in
out : complex simple dropped
link : in in@switch
link : complex@switch complex
link : simple@switch simple
link : dropped@switch dropped

[switch]
capacity : 4
