# Translated by a language model.
strings:
  home: Documentation
  skip: Aller au texte
  menu: Menu
  close: Fermer
  navigation: Navigation
  pages: Pages
  sections: Sections
  contents: Sur cette page
  breadcrumbs: Vous êtes ici
  pager: Pages précédente et suivante
  previous: Précédent
  next: Suivant
  pause: Pause
  all_pages: Les <count> pages
  more: Plus
  color_mode: Basculer entre clair et sombre
  credit: Réalisé avec Composer
  edit: Modifier cette page
  last_updated: Dernière mise à jour
  enlarge: Afficher l’image en entier
  draft: Brouillon
  not_found: Page introuvable
  not_found_text: Il n’y a pas de page à cette adresse. Elle a peut-être été déplacée, ou le lien est erroné.
  to_home: Aller à la page d’accueil
  details: Détails
  dates: Date
  book_contents: Table des matières
  download: Télécharger en <format>
  terms: Index
  see: voir
  page_number: Page <number>
  language: Langue
  untranslated: Cette page n’est pas encore traduite.
  version: Version
  other_version: Vous lisez la documentation de la version <version>.
  to_version: Aller à la version <version>
  search: Rechercher
  search_results: Résultats de la recherche
  search_busy: Recherche…
  search_none: Aucun résultat pour « <query> »
  search_one: 1 page pour « <query> »
  search_many: "<count> pages pour « <query> »"
  search_all: Voir tous les résultats
  search_more: Plus de résultats
  search_failed: L’index de recherche n’a pas pu être chargé. Vérifiez votre connexion et réessayez.
  search_hint: Saisissez un mot dans le champ de recherche en haut de la page.
  search_needs_script: La recherche nécessite JavaScript. Activez-le, ou utilisez la navigation pour trouver une page.
  note: Remarque
  tip: Astuce
  important: Important
  warning: Avertissement
  caution: Attention
  danger: Danger
  task_done: Fait
  task_open: À faire
  copy: Copier le code
  copied: Copié
  notes: Notes
  note_back: Retour à l’appel de note <number>
  speaker_view: Mode présentateur
  parameters: Paramètres
  type_parameters: Paramètres de type
  returns: Renvoie
  yields: Produit
  receives: Reçoit
  raises: Exceptions
  warns: Avertissements
  examples: Exemples
  see_also: Voir aussi
  default: Par défaut
  required: obligatoire
  deprecated: Obsolète
  read_only: lecture seule
  write_only: écriture seule
  bases: Classes de base
  inherited: Hérité de
  source: Code source
  used_in: Utilisé dans
  modules: Modules
  classes: Classes
  functions: Fonctions
  methods: Méthodes
  attributes: Attributs
  types: Types
  operations: Opérations
  schemas: Schémas
  servers: Serveurs
  authentication: Authentification
  request: Requête
  request_body: Corps de la requête
  responses: Réponses
  headers: En-têtes
  allowed_values: Valeurs permises
  one_of: Au choix
  send: Envoyer
  output: Sortie
  notebook: Télécharger le notebook
  categories: Catégories
  archive: Archives
  authors: Auteurs
  read_more: Lire la suite
  minutes: <count> min de lecture
  feed: Flux
  newer: Plus récent
  older: Plus ancien
  page_elsewhere: La page que vous lisiez n’existe pas dans cette version.
  references: Références

readtime:
  display: "*Temps de lecture : <word> mots, <time> min*"
redirect:
  title: Déplacée vers <link>
  display: "**Cette page a été déplacée définitivement vers : <link>**"
metainfo:
  "null": "*(non précisé)*"
metalist:
  author:
    title: Auteur
    display: "*Auteurs : <|>, <|>*"
  tags:
    title: Étiquette
    display: "*Étiquettes : <|>, <|>*"
library:
  digest:
    title: Nouveautés
    permalink: "*(voir la page entière)*"
  sitemap:
    title: Plan du site
