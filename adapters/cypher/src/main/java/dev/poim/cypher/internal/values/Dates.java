package dev.poim.cypher.internal.values;

import com.google.common.collect.ImmutableMap;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates in the four forms of ISO 8601 and Cypher: by month, by week, by quarter and by day. */
final class Dates {
  private static final ImmutableMap<String, TemporalField> FIELDS =
      ImmutableMap.<String, TemporalField>builder()
          .put("year", ChronoField.YEAR)
          .put("quarter", IsoFields.QUARTER_OF_YEAR)
          .put("month", ChronoField.MONTH_OF_YEAR)
          .put("week", IsoFields.WEEK_OF_WEEK_BASED_YEAR)
          .put("weekyear", IsoFields.WEEK_BASED_YEAR)
          .put("day", ChronoField.DAY_OF_MONTH)
          .put("ordinalday", ChronoField.DAY_OF_YEAR)
          .put("dayofweek", ChronoField.DAY_OF_WEEK)
          .put("weekday", ChronoField.DAY_OF_WEEK)
          .put("dayofquarter", IsoFields.DAY_OF_QUARTER)
          .put("quarterday", IsoFields.DAY_OF_QUARTER)
          .buildOrThrow();

  /** The fields that follow the year, from large to small, and how a text spells them. */
  private record Form(List<String> fields, Pattern text) {
    Form(String afterTheYear, String... fields) {
      this(List.of(fields), Pattern.compile("(\\d{4}|[+-]\\d{1,9}+)" + afterTheYear));
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form("(?:(\\d{2})(\\d{2})?)?", "month", "day"),
          new Form("-(\\d{1,2})(?:-(\\d{1,2}))?", "month", "day"),
          new Form("-?W(\\d{1,2})(?:-?(\\d))?", "week", "dayofweek"),
          new Form("-?Q(\\d)(?:-?(\\d{1,2}))?", "quarter", "dayofquarter"),
          new Form("-?(\\d{3})", "ordinalday"));

  private Dates() {}

  static void defineIn(Functions table) {
    table.defineUnary("date", "STRING|MAP|DATE -> DATE", Dates::date);
    table.defineStrict(
        "date.truncate",
        "STRING DATE MAP? -> DATE",
        a -> {
          Map<String, Object> fields = new HashMap<>(a.length == 2 ? Map.of() : Values.map(a[2]));
          fields.put(
              "date", truncate(Values.as(String.class, a[0]), Values.as(LocalDate.class, a[1])));
          return date(fields);
        });
  }

  static long field(LocalDate date, String name) {
    TemporalField field = FIELDS.get(name.toLowerCase(Locale.ROOT));
    if (field == null) {
      throw new Failure("a date has no field " + name);
    }
    return date.getLong(field);
  }

  private static Object date(Object value) {
    try {
      if (value instanceof Map) {
        Map<String, Object> fields = new HashMap<>();
        Values.map(value).forEach((key, field) -> fields.put(key.toLowerCase(Locale.ROOT), field));
        return of(fields);
      }
      return value instanceof LocalDate ? value : parse(Values.as(String.class, value));
    } catch (DateTimeException | ArithmeticException bad) {
      throw new Failure(Values.brief(value) + " is no date like 2020-12-31");
    }
  }

  private static LocalDate parse(String text) {
    for (Form form : FORMS) {
      Matcher parts = form.text().matcher(text);
      if (parts.matches()) {
        Map<String, Object> fields = new HashMap<>(Map.of("year", Long.valueOf(parts.group(1))));
        for (int i = 0; i < form.fields().size() && parts.group(i + 2) != null; i++) {
          fields.put(form.fields().get(i), Long.valueOf(parts.group(i + 2)));
        }
        return of(fields);
      }
    }
    throw new DateTimeException(text);
  }

  /** A field that is not given is that of the field {@code date}, or else 1. */
  private static LocalDate of(Map<String, Object> fields) {
    Object base = fields.remove("date");
    Object givenYear = fields.remove("year");
    if (fields.containsKey("timezone")) {
      throw new Failure("today's date is not supported");
    }
    List<String> names =
        FORMS.stream()
            .map(Form::fields)
            .filter(form -> form.containsAll(fields.keySet()))
            .filter(form -> base != null || fields.isEmpty() || fields.containsKey(form.get(0)))
            .filter(form -> base != null || givenYear != null)
            .findFirst()
            .orElseThrow(() -> new DateTimeException("the fields do not go together"));
    boolean byWeek = names.contains("week");
    LocalDate old = base == null ? null : Values.as(LocalDate.class, base);
    long year =
        givenYear == null && old != null
            ? field(old, byWeek ? "weekyear" : "year")
            : Values.as(Long.class, givenYear == null ? Null.NULL : givenYear);
    // The fourth of January is always in the first week.
    LocalDate date = LocalDate.of(Math.toIntExact(year), 1, byWeek ? 4 : 1);
    for (String name : names) {
      TemporalField field = FIELDS.getOrDefault(name, ChronoField.YEAR);
      Object given = fields.get(name);
      long number =
          given != null
              ? Values.as(Long.class, given)
              : old == null ? 1 : Math.min(old.getLong(field), date.range(field).getMaximum());
      date = date.with(field, date.range(field).checkValidValue(number, field));
    }
    return date;
  }

  private static LocalDate truncate(String unit, LocalDate date) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "millennium" -> firstOfYears(date, 1000);
      case "century" -> firstOfYears(date, 100);
      case "decade" -> firstOfYears(date, 10);
      case "year" -> firstOfYears(date, 1);
      case "weekyear" -> date.with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 1).with(DayOfWeek.MONDAY);
      case "quarter" -> date.with(IsoFields.DAY_OF_QUARTER, 1);
      case "month" -> date.withDayOfMonth(1);
      case "week" -> date.with(DayOfWeek.MONDAY);
      case "day" -> date;
      default -> throw new Failure("a date cannot be truncated to the unit " + unit);
    };
  }

  private static LocalDate firstOfYears(LocalDate date, int years) {
    return LocalDate.of(date.getYear() / years * years, 1, 1);
  }
}
