package org.bernoullibs.testflows.driver;

import java.io.EOFException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.stream.Stream;
import org.bernoullibs.testflows.protocol.Driver;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;

/** Answers a test's calls on the socket given as the argument, until the test closes it. */
public final class DriverApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        context.applicationRunning();
        Driver driver = new WorkflowDriver();
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
            ObjectOutputStream answers = new ObjectOutputStream(Channels.newOutputStream(channel));
            ObjectInputStream calls = new ObjectInputStream(Channels.newInputStream(channel));
            while (true) {
                Object answer = answer(driver, (Driver.Call) calls.readObject());
                answers.reset();
                answers.writeObject(answer);
                answers.flush();
            }
        } catch (EOFException closed) {
            return EXIT_OK;
        }
    }

    private static @Nullable Object answer(Driver driver, Driver.Call call) throws IllegalAccessException {
        Method method = Stream.of(Driver.class.getMethods())
                .filter(candidate -> candidate.getName().equals(call.method()))
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(driver, call.arguments());
        } catch (InvocationTargetException thrown) {
            StringWriter trace = new StringWriter();
            thrown.getCause().printStackTrace(new PrintWriter(trace));
            return new Driver.Failure(trace.toString());
        }
    }

    @Override
    public void stop() {}
}
