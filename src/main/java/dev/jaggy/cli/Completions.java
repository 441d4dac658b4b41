package dev.jaggy.cli;

import dev.jaggy.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the bash and zsh completion scripts from the commands' own flags. The build runs it. */
public final class Completions {
  private Completions() {}

  /** Writes both scripts into the folder that is given. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.writeString(folder.resolve("jaggy.bash"), bash());
    Files.writeString(folder.resolve("_jaggy"), zsh());
  }

  private static String bash() {
    StringBuilder values = new StringBuilder();
    StringBuilder flags = new StringBuilder();
    for (CommandName name : CommandName.values()) {
      List<Flag> all = name.command().allFlags();
      flags.append(
          "      %s) words='%s' ;;\n"
              .formatted(name, all.stream().map(Flag::toString).collect(Collectors.joining(" "))));
      for (Flag flag : all) {
        if (!flag.choices().isEmpty()) {
          String letter = flag.letter() == null ? "" : " | '" + name + " -" + flag.letter() + "'";
          values.append(
              "    '%s %s'%s) words='%s' ;;\n"
                  .formatted(name, flag, letter, String.join(" ", flag.choices())));
        }
      }
    }
    return """
    # bash completion for jaggy
    _jaggy() {
      local current=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} words= chosen=
      # bash makes three words of --flag=value.
      [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
      [[ $current == = ]] && current=
      [[ $current == *,* ]] && chosen=${current%%,*},
      case "${COMP_WORDS[1]} $flag" in
    %s  esac
      if ((COMP_CWORD == 1)); then
        words='%s --help --version'
      elif [[ $current == -* ]]; then
        case ${COMP_WORDS[1]} in
    %s    esac
      fi
      # shellcheck disable=SC2207
      COMPREPLY=($(compgen -P "$chosen" -W "$words" -- "${current##*,}"))
    }
    complete -o default -F _jaggy jaggy
    """
        .formatted(values, String.join(" ", Words.spellings(CommandName.values())), flags);
  }

  private static String zsh() {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (CommandName name : CommandName.values()) {
      commands.append("    " + quoted(name + ":" + name.summary) + "\n");
      cases.append("  " + name + ")\n    _arguments \\\n");
      for (Flag flag : name.command().allFlags()) {

        String rest =
            "["
                + flag.help().replaceAll("[\\[\\]:]", "\\\\$0")
                + "]"
                + (flag.value() == null ? "" : ":" + flag.value() + ":" + zshAction(flag));
        String letter = flag.letter() == null ? "" : " " + quoted("-" + flag.letter() + rest);
        String spelled = flag + (flag.value() == null ? "" : "=");
        cases.append("      " + quoted(spelled + rest) + letter + " \\\n");
      }
      cases.append("      '*:file:_files' ;;\n");
    }
    return """
    #compdef jaggy
    if ((CURRENT == 2)); then
      local -a commands=(
    %s  )
      _describe command commands
      compadd -- --help --version
      return
    fi
    shift words
    ((CURRENT--))
    case $words[1] in
    %sesac
    """
        .formatted(commands, cases);
  }

  /** What zsh offers for a flag's value. A space offers nothing, as for a number. */
  private static String zshAction(Flag flag) {
    if (flag.choices().isEmpty()) {
      return flag.takesPath() ? "_files" : " ";
    }
    String words = String.join(" ", flag.choices());
    return flag.takesList() ? "_sequence compadd - " + words : "(" + words + ")";
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
