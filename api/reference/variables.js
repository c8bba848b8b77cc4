// What each environment variable does. environment.js holds this list against the source.
export const VARIABLES = {
  'Variables that you may set': {
    DEVSFED_RTI:
      'The URL of the RTI for the client libraries, and for commands that have the flag `--rti`, except `run`. The default is `ws://127.0.0.1:15160`. devsfed sets it for each `command` federate.',
    DEVSFED_TOKEN: 'The secret that an RTI demands of its clients, and that a client presents.',
    DEVSFED_TOKEN_FILE: 'A file that holds the token. It is read if `DEVSFED_TOKEN` is not set.',
    DEVSFED_CA: "A PEM file with the certificates that a client trusts for TLS, in place of the system's.",
    DEVSFED_SILENCE_LIMIT:
      'The seconds for which an RTI may stay silent and out of reach before a client counts it as lost. The default is 60.',
    DEVSFED_RESUME_GRACE:
      'The seconds that an RTI gives a federate to come back after its connection has dropped, as `--resume-grace` does.',
    DEVSFED_LIVENESS:
      'The seconds of silence after which an RTI counts a federate as lost, as `--liveness` does.',
    DEVSFED_CALLS_IN_CALLBACKS:
      'Set it to 1 to let a C++ federate of HLA 1.3 call any service from within a callback.',
    DEVSFED_CACHE:
      'The folder for compiled C++ code. The default is `devsfed` in `XDG_CACHE_HOME`, or in `~/.cache`.',
    DEVSFED_CDPP_TIMEOUT:
      'The seconds for which a stock CD++ binary may log nothing before devsfed counts it as stuck. The default is 30.',
    DEVSFED_DEBUG:
      'If it is set, an error is printed with its stack trace, and `devsfed sdk` shows the output of its build.',
  },
  'Variables that devsfed sets for the programs that it starts': {
    DEVSFED_FEDERATION: 'The name of the federation that a `command` federate is to join.',
    DEVSFED_FEDERATE: 'The name under which a `command` federate is to join.',
    DEVSFED_FOM:
      "The paths of the federation file's FOM modules, separated as in `PATH`, if the file names any.",
    DEVSFED_SEED:
      "A whole number from which an engine or a command is to seed its random numbers. It follows from the run's seed and the federate's name.",
    DEVSFED_KITS: 'The folder that holds the engine kits. It is set for each engine.',
    DEVSFED_PIPE_IN: 'With `pipe: fifo`, the named pipe that an engine reads in place of its standard input.',
    DEVSFED_PIPE_OUT:
      'With `pipe: fifo`, the named pipe that an engine writes in place of its standard output.',
    DEVSFED_RTI_RELAY:
      'A plain address on the same machine through which the C++ libraries reach an RTI that uses TLS.',
    PYTHONPATH:
      'devsfed appends the folder of its Python library or kit, so that `import devsfed` works with nothing installed.',
    CPLUS_INCLUDE_PATH:
      'devsfed appends the folder of the engine kits, so that a C++ engine can include `devsfed.hpp`.',
    FEDPRO_CLIENT_OVERRIDES: "devsfed adds the RTI's address, for client libraries of the Federate Protocol.",
    FEDPRO_CLIENT_SETTINGS: "devsfed adds the RTI's token, for client libraries of the Federate Protocol.",
  },
  'Variables of other tools that devsfed reads': {
    CXX: 'The C++ compiler. The default is the first of `c++`, `g++` and `clang++` that is installed.',
    CPPFLAGS: 'Flags for the preprocessor when devsfed builds its C++ libraries or a C++ federate.',
    CXXFLAGS: 'Flags for the compiler when devsfed builds its C++ libraries or a C++ federate.',
    LDFLAGS: 'Flags for the linker when devsfed builds its C++ libraries or a C++ federate.',
    CPATH: 'Folders in which the compiler looks for headers. After a change, devsfed compiles again.',
    LIBRARY_PATH:
      'Folders in which the compiler looks for libraries. After a change, devsfed compiles again.',
    PATH: 'The folders in which devsfed looks for programs.',
    CLASSPATH:
      'The jars of a Java federate, in which devsfed looks for the FOM modules that the federate names.',
    XDG_CACHE_HOME: 'The folder under which devsfed keeps its caches. The default is `~/.cache`.',
    CI: 'If it is set, a run with `--monitor` exits at its end, where it would otherwise keep the page open until Ctrl-C.',
    SLURM_JOB_ID: 'Tells devsfed that it runs inside a Slurm allocation.',
    SLURM_JOB_NUM_NODES: 'The number of Slurm nodes over which federates or the runs of a study are spread.',
    SLURM_JOB_CPUS_PER_NODE: 'The cores of each Slurm node, which decide how many runs of a study it gets.',
    SLURM_LAUNCH_NODE_IPADDR:
      'The address at which a federate on a Slurm node looks for the machine that started it.',
    SSH_CONNECTION:
      'Gives the address at which a federate that ssh has started looks for the machine that started it.',
  },
  'Variables that devsfed passes between its own processes': {
    DEVSFED_WARNED:
      "Tells an engine process that the warnings about the model's files have been printed already.",
    DEVSFED_WATCH:
      'A file that tells compiled C++ atomic models which shared state to watch while a split model runs.',
    DEVSFED_CDPP_PLAN:
      'A file that tells the live link inside a CD++ binary how to run its part of the model.',
  },
};
