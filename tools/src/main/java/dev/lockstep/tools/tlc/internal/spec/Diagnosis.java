package dev.lockstep.tools.tlc.internal.spec;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.ModelFiles;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;
import tlc2.tool.ConfigFileException;

/** Turns what SANY and TLC print and throw into one message: the file, the line and the cause. */
public record Diagnosis(ModelFiles files, Modules modules) {
  private static final String SPAN =
      "[Ll]ine (\\d+), col(?:umn)? (\\d+) to line \\d+, col(?:umn)? \\d+";
  private static final Pattern LOCATION = Pattern.compile(SPAN + " (?:of module|in) (\\w+)");
  private static final Pattern SEMANTIC =
      Pattern.compile("(?s)\\*\\*\\* Errors: (\\d+)\\s+" + LOCATION + "\\s+(.*?)(?:\n\n|\\z)");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?s)(?:\\*\\*\\*Parse Error\\*\\*\\*\\s+|(?=Lexical error))(.*?)(?:\n\n|\nFatal|\\z)");
  private static final Pattern ABORT =
      Pattern.compile(
          "(?s)\\*\\*\\* (?:Abort messages|Errors): \\d+\\s+.*?\n\n(.*?)(?:\n\n\n|\\z)");
  private static final Pattern POSITION =
      Pattern.compile("(?:at )?line (\\d+),? col(?:umn)? (\\d+)");
  private static final Pattern PARSING = Pattern.compile("Parsing file .*?(\\w+)\\.tla");
  private static final Pattern CONFIG_LINE = Pattern.compile("(?s).*?at line (\\d+):?\\s*(.*)");
  private static final Pattern JAVA_OPERATOR =
      Pattern.compile(
          "(?s)Attempted to apply the operator overridden by the Java method.*?\\.(\\w+)\\(.*?"
              + "following error:\\s*");
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_CAUSE = 1200;

  /** A model that did not load. */
  public InputException ofLoading(Throwable failure, String printed) {
    String output = printed.replace("\r\n", "\n");
    String missing = modules.missing();
    if (missing != null) {
      return error(modules.firstMentionOf(missing), advice(missing), failure);
    }
    Matcher syntax = SYNTAX.matcher(output);
    if (syntax.find()) {
      String module = last(PARSING.matcher(output.substring(0, syntax.start())), 1);
      Matcher at = POSITION.matcher(syntax.group(1));
      String place = at.find() ? ":" + at.group(1) + ":" + at.group(2) : "";
      return error(modules.display(module) + place, "syntax error: " + syntax.group(1), failure);
    }
    Matcher semantic = SEMANTIC.matcher(output);
    if (semantic.find()) {
      int others = Integer.parseInt(semantic.group(1)) - 1;
      String cause = semantic.group(5).strip() + (others == 0 ? "" : " (and " + others + " more)");
      return error(place(semantic.group(4), semantic.group(2), semantic.group(3)), cause, failure);
    }
    Matcher abort = ABORT.matcher(output);
    if (abort.find()) {
      return error(files.source().spec().toString(), abort.group(1), failure);
    }
    if (cause(failure).contains("Module-Table lookup failure")) {
      String header = "---- MODULE " + files.source().module() + " ----";
      return error(files.source().spec().toString(), "no module: it lacks " + header, failure);
    }
    return ofConfig(failure);
  }

  private InputException ofConfig(Throwable failure) {
    String config = files.source().config().toString();
    String cause = cause(failure);
    Matcher line = CONFIG_LINE.matcher(cause);
    if (failure instanceof ConfigFileException && line.matches()) {
      String problem = line.group(2).isBlank() ? "TLC cannot read this line" : line.group(2);
      return error(config + ":" + line.group(1), problem, failure);
    } else if (LOCATION.matcher(cause).find()) {
      return ofEvaluation(failure, "", "");
    }
    // TLC names the culprit but not its line; words of its prose are lower-case or lead.
    int at =
        Pattern.compile("(?<=[ '])\\w*[A-Z]\\w*")
            .matcher(cause)
            .results()
            .mapToInt(word -> files.configLineOf(word.group()))
            .filter(number -> number > 0)
            .findFirst()
            .orElse(0);
    Map<String, String> replaced = files.source().constants();
    String with = replaced.isEmpty() ? "" : "with --const " + replaced + ": ";
    return error(at == 0 ? config : config + ":" + at, with + cause, failure);
  }

  /**
   * An expression that TLC could not evaluate.
   *
   * @param stack TLC's account of the nested expressions, outermost first
   */
  public InputException ofEvaluation(Throwable failure, String stack, String during) {
    String cause = cause(failure);
    String place =
        LOCATION
            .matcher(stack + "\n" + cause)
            .results()
            .reduce((outer, inner) -> inner)
            .map(at -> place(at.group(3), at.group(1), at.group(2)))
            .orElse(files.source().spec().toString());
    String rest = LOCATION.matcher(cause).replaceAll("").strip();
    return error(place, during.isEmpty() ? rest : "in " + during + ": " + rest, failure);
  }

  /** A problem at an expression or a definition of the spec. */
  public InputException at(SemanticNode node, String problem) {
    return new InputException(place(node) + ": " + SafeText.line(problem));
  }

  /** A formula with its name and place. TLC names a conjunct by its place, which is left out. */
  public String cite(String name, SemanticNode formula) {
    String text = SafeText.abbreviate(modules.quote(formula), LONGEST_QUOTE);
    String named = LOCATION.matcher(name).find() || name.equals(text) ? "" : name + ": ";
    return SafeText.line(named + text + ", at " + place(formula));
  }

  public String place(SemanticNode node) {
    Location at = node.getLocation();
    return modules.display(at.source()) + ":" + at.beginLine() + ":" + at.beginColumn();
  }

  private String place(String module, String line, String column) {
    return modules.display(module) + ":" + line + ":" + column;
  }

  private static String advice(String module) {
    String where =
        module.matches("TLCExt|Json")
            ? "it comes with newer builds of TLC: pass one with --tla2tools JAR"
            : "pass the folder or jar that holds " + module + ".tla with --lib";
    if (module.matches("\\w+Theorems|\\w+Induction")) {
      where += " (tlapm's library has it)";
    }
    return "cannot find module " + module + "; " + where;
  }

  private String last(Matcher matcher, int group) {
    return matcher
        .results()
        .reduce((first, second) -> second)
        .map((MatchResult match) -> match.group(group))
        .orElse(files.source().module());
  }

  private static String cause(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return "the recursion is too deep, or never ends";
    }
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    if (message.contains("tlc2.TLCGlobals.")) {
      return "TLCGet and TLCSet need a run of TLC itself; here only TLCGet(\"level\") works";
    }
    return JAVA_OPERATOR
        .matcher(message)
        .replaceAll("$1 cannot be applied: ")
        .replaceAll(
            "Cannot cast tlc2\\.value\\.impl\\.(\\w+) to tlc2\\.value\\.impl\\.(\\w+)",
            "it needs $2, but gets $1");
  }

  private static InputException error(String place, String cause, Throwable failure) {
    String text = SafeText.abbreviate(cause.strip().replaceAll("\\s+", " "), LONGEST_CAUSE);
    return new InputException(SafeText.line(place + ": " + text), failure);
  }
}
