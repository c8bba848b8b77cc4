// The frames of a session, as docs/reference/protocol.md describes them: numbered, confirmed and, if need be,
// sent again.
#pragma once

#include <deque>

#include "wire.h"

namespace devsfed {

/** What a waiting call or callback is reckoned to cost beyond its content, at both ends. */
constexpr std::size_t overheadBytes = 128;

/** What the RTI says first on each connection. */
struct Hello {
  explicit Hello(Bytes frame);

  std::uint32_t received;
  std::string session;
  double graceSeconds;
  /** The name of a quicker way to the RTI, if it has one for this connection. */
  std::string localSocket;
};

class Channel {
 public:
  /** There is none while the session waits to be resumed. What is flushed meanwhile is kept. */
  std::shared_ptr<Wire> wire;

  /** Gives up the wire, and returns the hello for another. The RTI checks `ownPort` against what it sees. */
  std::string leave(int ownPort);
  /** Goes on over this wire, with all that the RTI has not confirmed. */
  void resume(std::shared_ptr<Wire> next, const Hello& hello);

  void add(Bytes call) { batch.append(call); }
  std::size_t batchBytes() const { return batch.size(); }
  /** Unless `hurried`, the RTI may keep the answers until it has something else to send. */
  void flush(bool hurried);
  void ping();

  /** Returns the answers and callbacks in a frame. */
  Bytes take(Bytes frame);
  /** Confirming nothing more is how a client tells the RTI that it cannot keep up. */
  void withhold(bool wanted);

 private:
  enum Type : char { data, receipt, question, greeting, patientData };

  std::string headerOf(Type type);
  void signal(Type type);
  void forget(std::uint32_t count);
  void confirmIfDue();

  std::string session;
  std::string batch;
  std::deque<std::string> history;
  std::uint32_t forgotten = 0, received = 0, confirmed = 0;
  std::size_t unconfirmedBytes = 0;
  bool withholding = false;
  /** The RTI may be keeping answers back. */
  bool owed = false;
};

}  // namespace devsfed
