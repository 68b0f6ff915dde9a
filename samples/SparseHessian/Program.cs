using GraphColoring.Evolutionary;

// The energy of a chain of masses, each also tied to mass 0: the sum of (x[i] - x[j])^4 / 12 over the springs.
const int Size = 1000;
(int I, int J)[] springs =
    [.. Enumerable.Range(1, Size - 1).Select(i => (0, i)), .. Enumerable.Range(2, Size - 2).Select(i => (i - 1, i))];
double[] x = [.. Enumerable.Range(0, Size).Select(i => Math.Sin(i))];

// Two variables are neighbours where the Hessian has an entry off its diagonal.
var graph = Graph.FromEdges(Size, springs);
var result = EvolveAO.Optimize(graph, new() { Terms = [Term.Star()] }, new() { Seed = 1 });
var colors = result.Assignment!.Colors;

// One product for each colour, with the vector that is 1 at the variables of that colour.
var products = result.Assignment.Classes.ToDictionary(
    members => members.Key,
    members => HessianTimes([.. Enumerable.Range(0, Size).Select(i => colors[i] == members.Key ? 1.0 : 0)]));

double[] diagonal = new double[Size];
double error = 0;
foreach (var (i, j) in springs)
{
    double stiffness = Math.Pow(x[i] - x[j], 2);
    (diagonal[i], diagonal[j]) = (diagonal[i] + stiffness, diagonal[j] + stiffness);
    error = Math.Max(error, Math.Abs(Recover(i, j) + stiffness));
}

error = Math.Max(error, diagonal.Select((exact, i) => Math.Abs(Recover(i, i) - exact)).Max());
Console.WriteLine($"{products.Count} products give all {Size + (2 * springs.Length)} entries of {Size} columns.");
Console.WriteLine(error < 1e-9 ? "They agree with the exact Hessian." : $"They are off by as much as {error}.");
return error < 1e-9 ? 0 : 1;

// Row i of a product sums that row's entries in the columns of one colour. A star colouring leaves each entry alone in
// such a sum, either as (i, j) or as its mirror image (j, i).
double Recover(int i, int j) =>
    i == j || graph.Neighbors(i).ToArray().Count(other => colors[other] == colors[j]) == 1
        ? products[colors[j]][i]
        : products[colors[i]][j];

// This is what automatic differentiation gives, for about the price of a gradient.
double[] HessianTimes(double[] vector)
{
    double[] product = new double[Size];
    foreach (var (i, j) in springs)
    {
        double force = Math.Pow(x[i] - x[j], 2) * (vector[i] - vector[j]);
        (product[i], product[j]) = (product[i] + force, product[j] - force);
    }

    return product;
}
