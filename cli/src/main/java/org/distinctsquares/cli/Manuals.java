package org.distinctsquares.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.distinctsquares.cli.commands.RootCommand;
import picocli.AutoComplete;

/** Writes the man page and the shell completion. The build runs it. */
final class Manuals {
  private Manuals() {}

  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    Files.writeString(
        Files.createDirectories(share.resolve("man/man1")).resolve("squares.1"),
        ManPage.of(RootCommand.commandLine()));
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("squares"),
        completion());
  }

  /** picocli turns off the completion of file names, which every command here needs. */
  static String completion() {
    return AutoComplete.bash("squares", RootCommand.commandLine())
        .replace("compopt +o default", "compopt -o default");
  }
}
