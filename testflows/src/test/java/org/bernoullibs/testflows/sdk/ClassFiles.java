package org.bernoullibs.testflows.sdk;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads class files without loading them, since KNIME's classes load only inside KNIME. */
final class ClassFiles implements AutoCloseable {
    private final URLClassLoader files;

    ClassFiles(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        files = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    Optional<ClassNode> find(String internalName) {
        try (InputStream in = files.getResourceAsStream(internalName + ".class")) {
            if (in == null) {
                return Optional.empty();
            }
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
            return Optional.of(type);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Returns the type and all its supertypes by name: the superclasses first, nearest first. */
    Map<String, ClassNode> lineage(ClassNode type) {
        Map<String, ClassNode> lineage = new LinkedHashMap<>(Map.of(type.name, type));
        List<String> parents = new ArrayList<>(type.interfaces);
        if (type.superName != null) {
            parents.add(0, type.superName);
        }
        parents.forEach(parent -> find(parent).map(this::lineage).ifPresent(lineage::putAll));
        return lineage;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
