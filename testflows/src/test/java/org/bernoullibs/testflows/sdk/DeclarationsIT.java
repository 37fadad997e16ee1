package org.bernoullibs.testflows.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bernoullibs.testflows.RealKnime;
import org.bernoullibs.testflows.runner.Checkout;
import org.bernoullibs.testflows.runner.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

@ExtendWith(RealKnime.class)
class DeclarationsIT {
    @Test
    void everyDeclarationAgreesWithTheRealClass() throws IOException {
        List<ClassNode> declarations = declarations();
        assertFalse(declarations.isEmpty());
        List<String> differences = new ArrayList<>();
        try (ClassFiles real = new ClassFiles(RealKnime.installation().apiClassPath())) {
            for (ClassNode declared : declarations) {
                Comparison.differences(declared, real)
                        .forEach(difference -> differences.add(declared.name + ": " + difference));
            }
        }
        assertEquals("", String.join("\n", differences));
        System.out.println(declarations.size() + " declared types agree with "
                + RealKnime.installation().home());
    }

    private static List<ClassNode> declarations() throws IOException {
        List<ClassNode> types = new ArrayList<>();
        try (Stream<Path> modules = Files.list(Checkout.root().resolve("sdk"))) {
            for (Path classes : modules.map(module -> module.resolve("target/classes"))
                    .filter(Files::isDirectory)
                    .toList()) {
                for (Path file : Folders.filesIn(classes)) {
                    if (file.toString().endsWith(".class") && !file.endsWith("package-info.class")) {
                        ClassNode type = new ClassNode();
                        new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
                        types.add(type);
                    }
                }
            }
        }
        return types;
    }
}
