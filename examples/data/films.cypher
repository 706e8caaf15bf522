CREATE (ann:Person {name: 'Ann'}), (bo:Person {name: 'Bo'}), (cy:Person {name: 'Cy'})
CREATE (dawn:Movie {title: 'Dawn', released: 1999}), (dusk:Movie {title: 'Dusk', released: 2004})
CREATE (ann)-[:ACTED_IN]->(dawn), (bo)-[:ACTED_IN]->(dawn), (bo)-[:ACTED_IN]->(dusk), (cy)-[:DIRECTED]->(dusk)
