[top]
components : client@Client coarse@Estimator medium@Estimator fine@Estimator
out : best missed
link : best@client best
link : missed@client missed
link : request@client request@coarse
link : estimate@coarse estimate@client
link : request@client request@medium
link : estimate@medium estimate@client
link : request@client request@fine
link : estimate@fine estimate@client

[client]
deadline : 00:00:00:300
pause : 00:00:00:200

[coarse]
degrees : 10

[medium]
degrees : 5

[fine]
degrees : 2
