package dev.lockstep.tools.tlc.internal.evaluate;

import java.util.List;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.Subst;

/** A construct that binds names on the way from a next-state relation down to an action. */
public sealed interface Hop {
  /** A bounded {@code \E}. */
  record Exists(OpApplNode quantifier) implements Hop {}

  /** A definition applied to arguments. */
  record Call(OpDefNode definition, List<ExprOrOpArgNode> args) implements Hop {}

  /** The definitions of a {@code LET}. */
  record Let(LetInNode node) implements Hop {}

  /** The substitutions of an {@code INSTANCE}. */
  record With(List<Subst> substitutions) implements Hop {}
}
