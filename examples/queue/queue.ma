% An M/M/1 queue. In theory the mean time in the system is 1 / (1/server.mean - 1/arrivals.mean).
[top]
components : arrivals@Arrivals server@Server
out : time
link : out@arrivals in@server
link : time@server time

% The mean time between two arrivals, in seconds.
[arrivals]
mean : 10

% The mean time of a service, in seconds.
[server]
mean : 5
