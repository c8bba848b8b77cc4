// One connection to the RTI, which carries whole frames. A session may use several, one after another.
#pragma once

#include <atomic>
#include <chrono>
#include <memory>

#include "settings.h"

namespace devsfed {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;

/** Any number of seconds will do: a negative one is now, and a huge one is years ahead. */
Deadline inSeconds(double seconds);

/** Thrown when a wire ends. One that is `dropped` has ended by accident, so the session can be resumed. */
struct Ending {
  bool dropped;
  std::string reason;
  /** The HTTP status with which a handshake was refused. */
  int status = 0;
};

/** How long a new connection is waited for. */
struct Patience {
  Deadline deadline;
  const std::atomic<bool>& cancelled;
};

/** WebSocket's framing, over TCP or over the RTI's local socket. Nothing blocks unless it is given a time. */
class Wire {
 public:
  static std::shared_ptr<Wire> toPort(const Settings& settings, const Patience& patience);
  static std::shared_ptr<Wire> toLocalSocket(const std::string& name);

  explicit Wire(int socket) : socket(socket) {}
  Wire(const Wire&) = delete;
  Wire& operator=(const Wire&) = delete;
  ~Wire();

  /** What the socket has no room for is kept for `writeRest`. A failure shows when the wire is next read. */
  void send(Bytes frame);
  bool hasUnsent() const { return written < unsent.size(); }
  void writeRest();

  /** Takes in what has arrived, and tells whether anything had. Earlier frames are no longer valid then. */
  bool fill();
  std::optional<Bytes> nextFrame();
  Bytes awaitFrame(const Patience& patience);

  /** Sleeps until it can be read, or written if `writing`. It may be called while another thread uses it. */
  void sleep(Deadline deadline, bool writing) const;
  /** Wakes whoever sleeps on it. `meant` tells the RTI that the session is over. */
  void end(bool meant);

  int ownPort() const;
  const int socket;

 private:
  void connect(const void* address, std::size_t size, const Patience& patience);
  void upgrade(const Settings& settings, const Patience& patience);
  void awaitBytes(const Patience& patience);
  void sendAs(unsigned opcode, Bytes payload);
  Bytes unread() const { return Bytes(input.data() + start, filled - start); }

  std::string unsent;
  std::size_t written = 0;
  std::string input;
  std::size_t start = 0, filled = 0;
  /** A proxy may cut a frame into fragments. */
  std::string fragments;
  bool fragmented = false;
};

}  // namespace devsfed
