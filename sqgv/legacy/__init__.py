"""SQ.BAS and GV.BAS: their dialogues, printouts and notices."""
