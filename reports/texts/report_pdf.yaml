no_browser:
  pt: "para gerar o PDF é preciso o Chrome, o Edge ou o Chromium, e nenhum foi encontrado. Instale um deles, indique o programa em {setting}, ou gere o parecer com -o e imprima-o pelo seu navegador."
  en: "a PDF needs Chrome, Edge or Chromium, and none was found. Install one, name the program in {setting}, or write the report with -o and print it from your browser."
bad_setting:
  pt: "{setting} indica “{path}”, que não é um programa. Indique o Chrome, o Edge ou o Chromium."
  en: "{setting} names “{path}”, which is not a program. Name Chrome, Edge or Chromium."
failed: {pt: "{browser} não gerou o PDF: {cause}", en: "{browser} did not write the PDF: {cause}"}
status: {pt: "terminou com o código {status}.", en: "it exited with status {status}."}
too_slow: {pt: "{browser} não gerou o PDF em {seconds} s.", en: "{browser} did not write the PDF within {seconds} s."}
