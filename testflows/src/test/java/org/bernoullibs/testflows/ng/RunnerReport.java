package org.bernoullibs.testflows.ng;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bernoullibs.testflows.runner.Folders;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The XML that NGTestflowRunner writes. It is the only verdict, since the runner exits with 0 when tests fail. */
record RunnerReport(List<Step> steps) {
    private static final Pattern FILE_NAME = Pattern.compile("TEST-(.*)\\.xml");

    /** One step of one workflow, such as loading it or checking its nodes' messages. */
    record Step(String workflow, String name, boolean skipped, List<String> problems) {}

    static RunnerReport read(Path folder) throws Exception {
        List<Step> steps = new ArrayList<>();
        for (Path file : Folders.filesIn(folder)) {
            Matcher name = FILE_NAME.matcher(file.getFileName().toString());
            if (name.matches()) {
                Element root = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getDocumentElement();
                children(root, "testcase").forEach(testCase -> steps.add(step(name.group(1), testCase)));
            }
        }
        return new RunnerReport(steps);
    }

    /** Fails if a step of the workflow did, or if the steps that matter most never ran. */
    void assertPassed(String workflow) {
        List<String> problems = steps.stream()
                .filter(step -> step.workflow().equals(workflow))
                .flatMap(step -> step.problems().stream().map(problem -> step.name() + ": " + problem))
                .toList();
        assertEquals("", String.join("\n", problems), workflow);
        for (String name : List.of("load-save-load workflow", "execute workflow", "node messages")) {
            assertRan(workflow, name);
        }
    }

    void assertRan(String workflow, String name) {
        assertTrue(
                steps.stream()
                        .anyMatch(step ->
                                step.workflow().equals(workflow) && step.name().equals(name) && !step.skipped()),
                () -> workflow + " skipped the step: " + name);
    }

    private static Step step(String workflow, Element testCase) {
        List<String> problems = new ArrayList<>();
        for (String kind : List.of("failure", "error")) {
            children(testCase, kind).forEach(problem -> problems.add(problem.getAttribute("message")));
        }
        return new Step(
                workflow,
                testCase.getAttribute("name"),
                !children(testCase, "skipped").isEmpty(),
                problems);
    }

    private static List<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
