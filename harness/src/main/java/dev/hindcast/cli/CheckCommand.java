package dev.hindcast.cli;

import dev.hindcast.pipeline.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Show what was read and what would run, without fitting or starting anything.")
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Override
    public void run() {
        Terminal terminal = new Terminal(spec.commandLine().getErr());
        input.with(inputs -> Check.describe(inputs, terminal))
                .forEach(spec.commandLine().getOut()::println);
    }
}
