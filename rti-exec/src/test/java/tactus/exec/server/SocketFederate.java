package tactus.exec.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Predicate;
import tactus.core.fedpro.CallRequest;
import tactus.core.fedpro.CallResponse;
import tactus.core.fedpro.CallbackRequest;
import tactus.core.support.Peer;
import tactus.core.wire.FrameReader;
import tactus.core.wire.FrameWriter;
import tactus.core.wire.Frames;

/** A client on a blocking socket, which reads only while a test waits for something. */
final class SocketFederate implements AutoCloseable {
  private final InetSocketAddress address;
  private final FrameWriter output = new FrameWriter();
  private final FrameReader input = new FrameReader(Frames.MAX_SIZE);
  private final Queue<CallbackRequest> callbacks = new ArrayDeque<>();
  private final byte[] buffer = new byte[64 << 10];
  private Socket socket;
  private int lastReceived = Frames.NONE;

  SocketFederate(InetSocketAddress address) throws IOException {
    this.address = address;
    open(Frames.NEW_SESSION, Frames.PROTOCOL_VERSION);
    output.setSessionId(input.sessionId());
  }

  private void open(int type, int... payload) throws IOException {
    socket = new Socket();
    socket.setTcpNoDelay(true);
    // Small, so that a federate which does not read is soon congested.
    socket.setReceiveBufferSize(buffer.length);
    socket.connect(address);
    input.reset();
    output.control(type, payload);
    flush();
    readMessage();
    assertThat(input.payload().rawInt()).isEqualTo(Frames.STATUS_SUCCESS);
  }

  /** Resumes on a new connection. Every call must have had its response. */
  void resume() throws IOException {
    open(Frames.RESUME_REQUEST, lastReceived, Frames.NONE);
  }

  CallResponse call(CallRequest.Builder call) throws IOException {
    byte[] bytes = call.build().toByteArray();
    output.begin(Frames.CALL_REQUEST);
    output.raw(bytes, 0, bytes.length);
    output.end();
    flush();
    while (readMessage() != Frames.CALL_RESPONSE) {
      // Callbacks are kept for later.
    }
    input.payload().rawInt();
    return input.payload().parse(CallResponse.parser());
  }

  CallResponse ok(CallRequest.Builder call) throws IOException {
    CallResponse response = call(call);
    assertThat(response.hasExceptionData()).as("%s", response).isFalse();
    return response;
  }

  /** Makes a call that is written as for {@link Peer#parse}, and must succeed. */
  CallResponse ok(String text, Object... arguments) throws IOException {
    return ok(Peer.parse(text, arguments));
  }

  /** Passes over callbacks until a wanted one has come. */
  CallbackRequest await(Predicate<CallbackRequest> wanted) throws IOException {
    while (true) {
      CallbackRequest callback = callbacks.poll();
      if (callback == null) {
        readMessage();
      } else if (wanted.test(callback)) {
        return callback;
      }
    }
  }

  private void flush() throws IOException {
    socket.getOutputStream().write(output.array(), 0, output.size());
    output.clear();
  }

  private int readMessage() throws IOException {
    while (!input.advance()) {
      int count = socket.getInputStream().read(buffer);
      if (count < 0) {
        throw new EOFException("the executive closed the connection");
      }
      input.append(ByteBuffer.wrap(buffer, 0, count));
    }
    if (input.type() >= Frames.CALL_REQUEST) {
      lastReceived = input.sequenceNumber();
      output.acknowledge(lastReceived);
    }
    if (input.type() == Frames.CALLBACK_REQUEST) {
      callbacks.add(input.payload().parse(CallbackRequest.parser()));
    }
    return input.type();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
