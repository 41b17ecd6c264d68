using System.Text;
using Steepness.Cli;

// Programs that read the output get UTF-8 whatever the console's code page is.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (!Console.IsOutputRedirected)
{
    Console.OutputEncoding = utf8;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16) { NewLine = "\n" };
using var errors = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
return new Tool(output, errors, showProgress: !Console.IsErrorRedirected).Run(args);
