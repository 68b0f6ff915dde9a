// Gives a function's variables four registers. Variables that are live at once need different ones. Where too many
// are, some must spill to the stack, and the best choice is the one with the fewest reads and writes of memory.
// Where one variable is copied to another, they should share a register, so that the copy can go: coalescing.
using GraphColoring.Evolutionary;

Variable[] variables =
[
    new("items", 0, 11, Uses: 11), new("count", 0, 9, Uses: 12), new("scale", 0, 14, Uses: 2),
    new("index", 1, 10, Uses: 41), new("sum", 2, 13, Uses: 22), new("item", 4, 6, Uses: 30),
    new("square", 6, 8, Uses: 20), new("mean", 13, 15, Uses: 2), new("result", 15, 16, Uses: 2),
];
var graph = Graph.FromConflicts(variables, (a, b) => a.Start < b.End && b.Start < a.End)
    .WithNodeWeights(variable => variable.Uses);

var named = variables.ToDictionary(variable => variable.Name);
(Variable From, Variable To)[] copies =
    [(named["item"], named["square"]), (named["sum"], named["mean"]), (named["mean"], named["result"])];

var result = EvolveAO.Optimize(graph, new()
{
    MaxColors = 4,

    // A variable without a register costs its weight.
    DropCost = 1,

    // The calling convention puts the first argument and the result in r0.
    FixedColors = new Dictionary<Variable, int> { [variables[0]] = 0, [variables[^1]] = 0 },

    // A copy between two registers costs less than any use of the stack.
    Terms = [Term.Same(copies) with { Cost = 0.25, Name = "Copies left" }],
});

if (!result.IsFound)
{
    Console.Error.WriteLine(result);
    return 1;
}

foreach (var variable in variables)
{
    string place = result.Assignment[variable] is { } register ? $"r{register}" : "stack";
    Console.WriteLine($"{variable,-6} live {variable.Start,2} to {variable.End,2}, {variable.Uses,2} uses: {place}");
}

Console.WriteLine(result.Assignment.Terms[0]);
Console.WriteLine(result);
return 0;

/// <summary>A variable that is live from one instruction to another. A use inside a loop counts ten times.</summary>
internal sealed record Variable(string Name, int Start, int End, int Uses)
{
    public override string ToString() => Name;
}
