package dev.poim.cypher.internal.syntax;

import dev.poim.cypher.internal.values.Type;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.AddPropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.ExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.NodeLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.PropertyExpressionContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RemoveLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.RemovePropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetLabelsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetPropContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.SetPropsContext;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser.VariableContext;

/** Reads the items of SET and REMOVE. */
record SetReader(Scope scope, ExpressionReader expressions) {
  Seq<Clause.Assignment> items(List<? extends ParserRuleContext> items) {
    return Vector.ofAll(items).flatMap(this::assignments);
  }

  private Seq<Clause.Assignment> assignments(ParserRuleContext item) {
    if (item instanceof SetPropContext set) {
      return property(set.propertyExpression(), expressions.plain(set.expression()));
    }
    if (item instanceof RemovePropContext remove) {
      return property(remove.propertyExpression(), ExpressionReader.NULL);
    }
    if (item instanceof AddPropContext add) {
      return properties(Clause.Change.MERGE_PROPERTIES, add.variable(), add.expression());
    }
    if (item instanceof SetPropsContext set) {
      return properties(Clause.Change.REPLACE_PROPERTIES, set.variable(), set.expression());
    }
    if (item instanceof SetLabelsContext set) {
      return labels(Clause.Change.ADD_LABEL, set.variable(), set.nodeLabels());
    }
    if (item instanceof RemoveLabelsContext remove) {
      return labels(Clause.Change.REMOVE_LABEL, remove.variable(), remove.nodeLabels());
    }
    throw scope.unsupported(item, Lexemes.describe(item) + " (" + Lexemes.source(item) + ")");
  }

  private Seq<Clause.Assignment> property(PropertyExpressionContext target, Expression value) {
    if (target.property().size() > 1) {
      throw scope.unsupported(target, "setting a property of a property");
    }
    return Vector.of(
        new Clause.Assignment(
            Clause.Change.PROPERTY,
            owner(target.expression1()),
            Lexemes.name(target.property(0).propertyKeyName()),
            value));
  }

  private Seq<Clause.Assignment> properties(
      Clause.Change change, VariableContext owner, ExpressionContext map) {
    Expression value =
        scope.types.require(map, expressions.plain(map), Type.MAP, Type.NODE, Type.RELATIONSHIP);
    return Vector.of(new Clause.Assignment(change, owner(owner), "", value));
  }

  private Seq<Clause.Assignment> labels(
      Clause.Change change, VariableContext owner, NodeLabelsContext labels) {
    labels.dynamicLabelType().forEach(label -> scope.refuse(label, "a dynamic label"));
    Expression node = scope.types.require(owner, expressions.of(owner), Type.NODE);
    return Vector.ofAll(labels.labelType())
        .map(
            label ->
                new Clause.Assignment(
                    change, node, Lexemes.name(label.symbolicNameString()), ExpressionReader.TRUE));
  }

  private Expression owner(ParserRuleContext owner) {
    return scope.types.require(owner, expressions.plain(owner), Type.NODE, Type.RELATIONSHIP);
  }
}
