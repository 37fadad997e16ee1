package org.bernoullibs.testflows.runner;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Proxy;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Driver;
import org.bernoullibs.testflows.protocol.Flow;
import org.jspecify.annotations.Nullable;

/** A running KNIME with no display, which builds, opens and executes workflows for a test. */
public final class Session implements AutoCloseable {
    private final Sandbox sandbox;
    private final Process process;
    private final SocketChannel channel;
    private final ObjectOutputStream calls;
    private final ObjectInputStream answers;
    private final Driver driver;

    public Session(Sandbox sandbox) throws IOException, InterruptedException {
        this.sandbox = sandbox;
        sandbox.install(DriverBundle.jar(sandbox.knime()));
        // A socket's path may have only some hundred characters, too few for the sandbox's.
        Path socketFolder = Files.createTempDirectory("knime");
        Path socket = socketFolder.resolve("driver");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket)).configureBlocking(false);
            process = sandbox.startHeadless(DriverBundle.APPLICATION, socket.toString());
            channel = accept(server, process, sandbox);
        } finally {
            Files.deleteIfExists(socket);
            Files.delete(socketFolder);
        }
        calls = new ObjectOutputStream(Channels.newOutputStream(channel));
        answers = new ObjectInputStream(Channels.newInputStream(channel));
        driver = (Driver) Proxy.newProxyInstance(
                Driver.class.getClassLoader(),
                new Class<?>[] {Driver.class},
                (proxy, method, arguments) ->
                        call(new Driver.Call(method.getName(), Objects.requireNonNullElse(arguments, new Object[0]))));
    }

    private static SocketChannel accept(ServerSocketChannel server, Process process, Sandbox sandbox)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(Sandbox.PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            SocketChannel accepted = server.accept();
            if (accepted != null) {
                return accepted;
            }
            Thread.sleep(50);
        }
        process.destroyForcibly();
        throw new IOException("KNIME did not start:\n" + sandbox.output());
    }

    private synchronized @Nullable Object call(Driver.Call call) throws IOException, ClassNotFoundException {
        Object answer;
        try {
            calls.reset();
            calls.writeObject(call);
            calls.flush();
            answer = answers.readObject();
        } catch (IOException broken) {
            throw new IllegalStateException("KNIME stopped answering:\n" + sandbox.output(), broken);
        }
        if (answer instanceof Driver.Failure failure) {
            throw new IllegalStateException("Inside KNIME: " + failure.stackTrace());
        }
        return answer;
    }

    public Map<String, String> environment() {
        return driver.environment();
    }

    /** Builds the workflow in the workspace, in place of any earlier one of its name. */
    public Workflow create(Flow flow) throws Exception {
        Path folder = Folders.emptied(sandbox.workspace().resolve(flow.name()));
        for (Map.Entry<String, String> file : flow.files().entrySet()) {
            Folders.write(folder.resolve("data").resolve(file.getKey()), file.getValue());
        }
        driver.create(folder.toString(), flow);
        return new Workflow(driver, folder);
    }

    /** Imports a .knwf file into the workspace and opens it. Any warning of KNIME's on loading is an error. */
    public Workflow open(Path knwf) throws Exception {
        Path imported = Folders.emptied(Files.createTempDirectory(sandbox.workspace(), "imported"));
        Folders.unzip(knwf, imported);
        Path folder;
        try (Stream<Path> contents = Files.list(imported)) {
            folder = contents.findFirst().orElseThrow();
        }
        String complaints = driver.open(folder.toString());
        if (!complaints.isEmpty()) {
            throw new AssertionError("KNIME opened " + knwf + " with complaints:\n" + complaints);
        }
        return new Workflow(driver, folder);
    }

    /** Executes the workflows at the same time. */
    public void executeTogether(Workflow... workflows) throws Exception {
        driver.execute(Stream.of(workflows)
                .map(workflow -> workflow.folder().toString())
                .toList());
    }

    /** The driver ends when its socket closes, and so also when the tests are killed. */
    @Override
    public void close() throws IOException {
        channel.close();
        try {
            sandbox.await(process);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
