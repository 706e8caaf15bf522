// poim: the comments hold ids
CREATE (n0:Person:`Two words` {text: "\"q\" 'a' `b` \\ <&> # // \t\r\n é ∀ 😀 ", empty: "", digits: "007", looksLikeAList: "[1, 2]", looksLikeADate: "date(\"2020-02-29\")", least: -9223372036854775808, most: 9223372036854775807, whole: 1.0, tiny: -1.5E-300, endless: -Infinity, undefined: NaN, flag: false, born: date("2020-02-29"), mixed: 1}) // id: "ann"
CREATE (n1:`a:b`:`` {mixed: "1", none: [], one: ["x"], repeats: [2, 1, 2], various: ["\"q\" 'a' `b` \\ <&> # // \t\r\n é ∀ 😀 ", 1, 1.5, true, date("0001-01-01")], label: "no label", labelV: "nor this", id: "no id", `a key/with:50% é`: 0}) // id: "Bo Lee"
CREATE (n2) // id: "n0"
CREATE (n0)-[:`talks to` {since: date("1999-12-31"), weights: [0.5, 2.0], labelE: "no type"}]->(n0) // id: "loop"
CREATE (n0)-[:KNOWS]->(n1) // id: "_0"
CREATE (n0)-[:KNOWS]->(n1) // id: "_1"
CREATE (n1)-[:KNOWS]->(n0) // id: "_2"
