package dev.lockstep.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SafeTextTest {
  @Test
  void whatCouldMoveTheCursorOrReorderTextIsSpelledOut() {
    assertThat(SafeText.line("a\033[2J\r\n\u009b\u202e\ud800 é\uD83D\uDE00"))
        .isEqualTo("a\\u001b[2J\\u000d\\n\\u009b\\u202e\\ud800 é\uD83D\uDE00");
  }

  @Test
  void severalLinesKeepTheirBreaksOnly() {
    assertThat(SafeText.lines("a\r\n\tb\rc\b")).isEqualTo("a\n\tb\\u000dc\\u0008");
  }

  @Test
  void aCutNeverSplitsACharacter() {
    assertThat(SafeText.abbreviate("a\uD83D\uDE00b", 2)).isEqualTo("a...");
  }
}
