// Sudoku is list colouring: the cells are the nodes, and the digits are the colours.
using GraphColoring.Evolutionary;

string[] puzzle =
[
    "..1..58..",
    "..489...6",
    "......7.3",
    "59...3..1",
    ".8.2..4..",
    "....8..6.",
    "....49...",
    "......3..",
    "35.......",
];

var nine = Enumerable.Range(0, 9);
var cells = from row in nine from column in nine select (Row: row, Column: column);
var graph = Graph.FromConflicts(cells, (a, b) =>
    a.Row == b.Row || a.Column == b.Column || (a.Row / 3, a.Column / 3) == (b.Row / 3, b.Column / 3));

int[] digits = [1, 2, 3, 4, 5, 6, 7, 8, 9];
var choices = cells.ToDictionary(
    cell => cell, cell => puzzle[cell.Row][cell.Column] is not '.' and var clue ? [clue - '0'] : digits);
var result = EvolveAO.Solve(graph, new() { AllowedColors = choices.ToAllowedColors() });

if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

foreach (int row in nine)
{
    Console.WriteLine($"{puzzle[row]}   {string.Concat(nine.Select(column => result.Coloring[(row, column)]))}");
}

return 0;
