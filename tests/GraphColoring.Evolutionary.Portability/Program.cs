// What .ci/emulated runs on an Arm64 processor, for which there is no SDK at hand.
using System.Runtime.InteropServices;
using GraphColoring.Evolutionary.Portability;

switch (args)
{
    case ["processor"]:
        Console.WriteLine(RuntimeInformation.ProcessArchitecture);
        return 0;
    case ["same-seed"]:
        SameSeed.Print();
        return 0;
    case ["test", var assembly, .. var classes]:
        return TestRunner.Run(assembly, classes) ? 0 : 1;
    default:
        Console.Error.WriteLine("Usage: processor | same-seed | test ASSEMBLY CLASS...");
        return 2;
}
